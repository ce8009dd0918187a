<?php

namespace App\Http\Controllers;

use App\Models\Product;
use Illuminate\Http\Request;

class StockController
{
    private const SORTABLE = ['name', 'price'];

    public function rows(Request $request)
    {
        $products = Product::where('category', $request->query('category'));
        $count = $products->count();
        foreach ($this->sortKeys($request) as $key) {
            if (in_array($key['columnId'], self::SORTABLE, true)) {
                $products->orderBy($key['columnId'], $key['ascending'] ? 'asc' : 'desc');
            }
        }
        $products->orderBy('id')->skip($request->query('pageStart'))->take($request->query('pageSize'));

        return ['rows' => $products->get(), 'totalRowCount' => $count];
    }

    public function destroy(Request $request)
    {
        // PHP turns the dots in a field's name into underscores.
        if ($request->boolean('ids_all')) {
            parse_str($request->input('ids_query', ''), $query);
            $products = Product::where('category', $query['category']);
            if ($products->count() !== (int) $request->input('ids_count')) {
                return back()->with('status', 'The list has changed. Select again.');
            }
            $products->whereNotIn('id', $request->input('ids_except', []));
        } else {
            $products = Product::whereIn('id', $request->input('ids', []));
        }

        return back()->with('status', "Products deleted: {$products->delete()}.");
    }

    private function sortKeys(Request $request)
    {
        return $request->has('sortKeys')
            ? json_decode($request->query('sortKeys'), true)
            : [['columnId' => $request->query('sortColumnId'), 'ascending' => $request->boolean('sortAscending')]];
    }
}
