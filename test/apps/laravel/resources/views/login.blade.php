@extends('layout')

@section('content')
<h1>Sign in</h1>
<form id="login" method="post" action="{{ route('login') }}">
  @csrf
  @error('username')<p role="alert">{{ $message }}</p>@enderror
  <label>Name <input name="username"></label>
  <label>Password <input name="password" type="password"></label>
  <X-command-button id="sign-in" render="login">Sign in</X-command-button>
</form>
@endsection
