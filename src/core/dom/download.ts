/** Makes the browser save a file, as if the user had clicked a link with `download`. */
export function download(file: Blob, fileName: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Safari reads the address only after the user has allowed the download, so it must stay valid for a while.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
