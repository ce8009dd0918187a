<?php

namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Auth;

class LoginController
{
    public function __invoke(Request $request)
    {
        if (!Auth::attempt($request->only('username', 'password'))) {
            return back()->withErrors(['username' => 'The name or the password is wrong.']);
        }
        $request->session()->regenerate();

        return redirect()->route('products.index');
    }
}
