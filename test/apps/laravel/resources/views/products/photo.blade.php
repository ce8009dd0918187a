<p id="photo">{{ $file->getClientOriginalName() }} has {{ $file->getSize() }} bytes.</p>
