@extends('layout')

@section('content')
<h1>Shop</h1>
<p id="count">{{ $count }} products</p>
<X-poll interval="200" render="count"></X-poll>
<label>Notes <textarea id="notes"></textarea></label>
@endsection
