@extends('layout')

@section('content')
<h1>Products</h1>
<table>
  @foreach ($products as $product)
    <tr id="product-{{ $product->id }}">
      <th>{{ $product->name }}</th>
      <td>
        <form method="post" action="{{ route('products.update', $product) }}">
          @csrf
          @method('PATCH')
          <input type="hidden" name="available" value="0">
          <input type="checkbox" name="available" value="1" aria-label="Available" {{ $product->available ? 'checked' : '' }}>
          <X-ajax render="status-{{ $product->id }}"></X-ajax>
        </form>
      </td>
      <td id="status-{{ $product->id }}">{{ $product->available ? 'In stock' : 'Sold out' }}</td>
      <td><a class="open" href="?id={{ $product->id }}">Open<X-ajax render="editor"></X-ajax></a></td>
      <td>
        <X-command-link class="delete" method="delete" url="{{ route('products.destroy', $product) }}" render="main">Delete</X-command-link>
      </td>
    </tr>
  @endforeach
</table>
<a id="export" href="{{ route('products.export') }}">Export<X-ajax></X-ajax></a>
<X-modal-panel id="editor" header="Edit product" {{ $opened ? 'open show-when-rendered' : '' }}>
  @includeWhen($opened, 'products.form', ['product' => $opened, 'region' => 'main'])
  <button id="cancel">Cancel<X-component-control target="editor" operation="hide"></X-component-control></button>
</X-modal-panel>
@endsection
