@extends('layout')

@section('content')
<h1>Fruit</h1>
<form method="post" action="{{ route('stock') }}">
  @csrf
  @method('DELETE')
  <X-data-table id="stock" src="{{ route('stock.rows', ['category' => 'fruit']) }}" custom-data-providing row-key="id" page-size="3">
    <X-multiple-row-selection name="ids[]"></X-multiple-row-selection>
    <X-selection-column><X-select-all-checkbox slot="header"></X-select-all-checkbox></X-selection-column>
    <X-column field="name" header="Name"></X-column>
    <X-column field="price" header="Price"></X-column>
  </X-data-table>
  <X-command-button id="delete" render="stock@body">Delete</X-command-button>
</form>
@endsection
