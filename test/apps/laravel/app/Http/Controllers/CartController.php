<?php

namespace App\Http\Controllers;

use Illuminate\Http\Request;

/** Keeps a cart in the session. It answers an Ajax request with a fragment, and any other with the page. */
class CartController
{
    public function show(Request $request, ?string $error = null)
    {
        $view = $request->hasHeader('X-Ajax-Source') ? 'cart.items' : 'cart.show';

        return response()
            ->view($view, ['items' => session('cart', []), 'error' => $error], $error ? 422 : 200)
            ->header('Vary', 'X-Ajax-Source');
    }

    public function store(Request $request)
    {
        if ($request->has('checkout')) {
            return $request->hasHeader('X-Ajax-Source')
                ? response()->noContent()->header('X-Ajax-Redirect', '/products')
                : redirect('/products');
        }
        if (!$request->filled('item')) {
            return $this->show($request, 'Name an item.');
        }
        session()->push('cart', $request->input('item'));

        return $this->show($request);
    }
}
