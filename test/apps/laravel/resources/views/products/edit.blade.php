@extends('layout')

@section('content')
<h1>Edit product</h1>
@include('products.form', ['region' => 'main'])
<form method="post" action="{{ route('products.destroy', $product) }}">
  @csrf
  @method('DELETE')
  <X-command-button id="delete" render="main">Delete</X-command-button>
</form>
@endsection
