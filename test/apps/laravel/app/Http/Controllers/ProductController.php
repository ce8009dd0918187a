<?php

namespace App\Http\Controllers;

use App\Models\Product;
use Illuminate\Http\Request;

class ProductController
{
    public function index(Request $request)
    {
        return view('products.index', [
            'products' => Product::orderBy('id')->get(),
            'opened' => $request->has('id') ? Product::findOrFail($request->input('id')) : null,
        ]);
    }

    public function create()
    {
        return view('products.create', ['product' => new Product()]);
    }

    public function store(Request $request)
    {
        $product = Product::create($request->validate([
            'name' => 'required',
            'category' => 'required',
            'price' => 'required|integer|min:0',
            'available' => 'boolean',
        ]));

        return redirect()->route('products.index')->with('status', "$product->name was created.");
    }

    public function edit(Product $product)
    {
        return view('products.edit', ['product' => $product]);
    }

    public function update(Request $request, Product $product)
    {
        $product->update($request->validate([
            'name' => 'sometimes|required',
            'category' => 'sometimes|required',
            'price' => 'sometimes|required|integer|min:0',
            'available' => 'boolean',
        ]));

        return redirect()->route('products.index')->with('status', "$product->name was saved.");
    }

    public function destroy(Product $product)
    {
        $product->delete();

        return redirect()->route('products.index')->with('status', "$product->name was deleted.");
    }

    public function preview(Request $request)
    {
        return view('products.preview', ['product' => new Product($request->only('name', 'price'))]);
    }

    public function photo(Request $request)
    {
        return view('products.photo', ['file' => $request->file('file')]);
    }

    public function export()
    {
        return response()->streamDownload(function () {
            $output = fopen('php://output', 'w');
            foreach (Product::orderBy('id')->get() as $product) {
                fputcsv($output, [$product->name, $product->price]);
            }
        }, 'products.csv', ['Content-Type' => 'text/csv']);
    }
}
