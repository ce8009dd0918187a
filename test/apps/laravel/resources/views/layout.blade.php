<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <title>Shop</title>
    <link rel="icon" href="data:,">
    <meta name="csrf-token" content="{{ csrf_token() }}">
    <script type="module" src="/facetry/facetry.js"></script>
  </head>
  <body>
    <X-ajax-settings login-url="{{ route('login') }}"></X-ajax-settings>
    <div id="flash" role="status" ajax-rendered>{{ session('status') }}</div>
    <main id="main">@yield('content')</main>
  </body>
</html>
