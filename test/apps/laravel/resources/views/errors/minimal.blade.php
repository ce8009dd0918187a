{{-- This replaces the framework's layout for errors, which loads a font from another host. --}}
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>@yield('title')</title>
  </head>
  <body>
    <h1>@yield('code') @yield('message')</h1>
  </body>
</html>
