<?php

use App\Http\Controllers\CartController;
use App\Http\Controllers\LoginController;
use App\Http\Controllers\ProductController;
use App\Http\Controllers\StockController;
use App\Models\Product;
use Illuminate\Support\Facades\Route;

Route::view('login', 'login')->name('login');
Route::post('login', LoginController::class);

Route::middleware('auth')->group(function () {
    Route::get('/', fn () => view('home', ['count' => Product::count()]));

    Route::post('products/preview', [ProductController::class, 'preview'])->name('products.preview');
    Route::post('products/photo', [ProductController::class, 'photo'])->name('products.photo');
    Route::get('products/export', [ProductController::class, 'export'])->name('products.export');
    Route::resource('products', ProductController::class)->except('show');

    Route::view('stock', 'stock')->name('stock');
    Route::get('stock/rows', [StockController::class, 'rows'])->name('stock.rows');
    Route::delete('stock', [StockController::class, 'destroy']);

    Route::get('cart', [CartController::class, 'show'])->name('cart');
    Route::post('cart', [CartController::class, 'store']);
});
