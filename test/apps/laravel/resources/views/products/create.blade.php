@extends('layout')

@section('content')
<h1>New product</h1>
<X-ajax-settings headers='{"Accept": "application/json"}'></X-ajax-settings>
@include('products.form', ['region' => 'product-form'])
@endsection
