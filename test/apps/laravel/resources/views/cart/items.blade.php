<p id="cart-error" role="alert" ajax-rendered>{{ $error }}</p>
<ul id="cart">@foreach ($items as $item)<li>{{ $item }}</li>@endforeach</ul>
