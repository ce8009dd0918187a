@extends('layout')

@section('content')
<h1>Cart</h1>
<form method="post" action="{{ route('cart') }}">
  @csrf
  <label>Item <input name="item"></label>
  <X-command-button id="add" render="cart">Add</X-command-button>
  <X-command-button id="checkout" name="checkout" value="1">Check out</X-command-button>
</form>
@include('cart.items')
@endsection
