<form id="product-form" method="post" action="{{ $product->exists ? route('products.update', $product) : route('products.store') }}">
  @csrf
  @if ($product->exists) @method('PUT') @endif
  <input type="hidden" name="id" value="{{ $product->id }}">
  <p>
    <label>Name <input id="name" name="name" value="{{ old('name', $product->name) }}"></label>
    <X-message for="name">{{ $errors->first('name') }}</X-message>
  </p>
  <p><label>Category <input name="category" value="{{ old('category', $product->category) }}"></label></p>
  <p>
    <label>Price <input id="price" name="price" type="number" value="{{ old('price', $product->price) }}"></label>
    <X-message for="price">{{ $errors->first('price') }}</X-message>
  </p>
  <p>
    <input type="hidden" name="available" value="0">
    <label>Available <input type="checkbox" name="available" value="1" {{ old('available', $product->available) ? 'checked' : '' }}></label>
  </p>
  <X-command-button id="save" render="{{ $region }}">Save</X-command-button>
  <button id="show-preview" type="button">
    Preview<X-ajax url="{{ route('products.preview') }}" execute="@form" render="preview"></X-ajax>
  </button>
  @if ($product->exists)
    <X-command-button id="put" method="put" url="{{ route('products.update', $product) }}" render="main">Replace</X-command-button>
  @endif
  <p id="preview"></p>
  <X-file-upload url="{{ route('products.photo') }}" label="Photo" immediate-upload render="photo"></X-file-upload>
  <p id="photo"></p>
</form>
