/** Has the browser save a file, as it does for a link with `download`. */
export function download(file: Blob, fileName: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Safari reads the address only after its user has agreed to the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
