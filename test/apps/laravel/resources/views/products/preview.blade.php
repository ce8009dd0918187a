<p id="preview">{{ $product->name }} costs {{ $product->price }}.</p>
