// Has LibreOffice Calc copy and paste. A macro does that with the objects that Calc exchanges with the system's clipboard.
import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { sheetsOf } from './libre-office.js';

const MACRO = `
Const HTML_FORMAT = "application/x-openoffice-html-simple;windows_formatname=""HTML Format"""
Global offered

Function Offer_getTransferDataFlavors()
  Dim flavor As New com.sun.star.datatransfer.DataFlavor
  flavor.MimeType = HTML_FORMAT
  Offer_getTransferDataFlavors = Array(flavor)
End Function
Function Offer_isDataFlavorSupported(flavor) As Boolean
  Offer_isDataFlavorSupported = (flavor.MimeType = HTML_FORMAT)
End Function
Function Offer_getTransferData(flavor)
  Offer_getTransferData = offered
End Function

Function Setting(name, value)
  Dim property As New com.sun.star.beans.PropertyValue
  property.Name = name
  property.Value = value
  Setting = property
End Function

Sub CopyCells(folder, address)
  files = createUnoService("com.sun.star.ucb.SimpleFileAccess")
  book = StarDesktop.loadComponentFromURL(folder & "/source.fods", "_blank", 0, Array(Setting("Hidden", True)))
  book.CurrentController.select(book.Sheets(0).getCellRangeByName(address))
  copied = book.CurrentController.getTransferable()
  For Each flavor In copied.getTransferDataFlavors()
    If flavor.MimeType = "text/html" Then files.openFileWrite(folder & "/copied.html").writeBytes(copied.getTransferData(flavor))
    If flavor.MimeType = "text/plain;charset=utf-16" Then
      writer = createUnoService("com.sun.star.io.TextOutputStream")
      writer.setOutputStream(files.openFileWrite(folder & "/copied.txt"))
      writer.writeString(copied.getTransferData(flavor))
      writer.closeOutput()
    End If
  Next
  book.close(True)
End Sub

Sub PasteHtml(folder)
  bytes = Array()
  createUnoService("com.sun.star.ucb.SimpleFileAccess").openFileRead(folder & "/offered.html").readBytes(bytes, 10000000)
  offered = CreateUnoValue("[]byte", bytes)
  book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array(Setting("Hidden", True)))
  book.CurrentController.insertTransferable(createUnoListener("Offer_", "com.sun.star.datatransfer.XTransferable"))
  book.storeToURL(folder & "/html.fods", Array(Setting("FilterName", "OpenDocument Spreadsheet Flat XML")))
  book.close(True)
End Sub

' Pasted text goes through the dialog for importing text, which a macro cannot confirm. This is the same import, with the
' separators tab and semicolon.
Sub ImportText(folder)
  options = Array(Setting("Hidden", True), Setting("FilterName", "Text - txt - csv (StarCalc)"), Setting("FilterOptions", "9/59,34,76,1,,0,false,true"))
  book = StarDesktop.loadComponentFromURL(folder & "/offered.txt", "_blank", 0, options)
  book.storeToURL(folder & "/text.fods", Array(Setting("FilterName", "OpenDocument Spreadsheet Flat XML")))
  book.close(True)
End Sub

Sub Main(folder, address)
  On Error GoTo Failed
  CopyCells(folder, address)
  PasteHtml(folder)
  ImportText(folder)
  GoTo Finished
Failed:
  Open folder & "/error.txt" For Output As #1
  Print #1, "Line " & Erl & ": " & Error
  Close #1
Finished:
  StarDesktop.terminate()
End Sub`;

/** Wraps HTML as a browser on Windows does. For the plain type `text/html`, Calc would ask a question in a dialog. */
function windowsHtml(html) {
  const header = (start, end) =>
    [
      'Version:0.9',
      ...Object.entries({ StartHTML: start, EndHTML: end, StartFragment: start, EndFragment: end }).map(
        ([name, offset]) => `${name}:${String(offset).padStart(10, '0')}`,
      ),
      '',
    ].join('\r\n');
  const { length } = header(0, 0);
  return header(length, length + Buffer.byteLength(html)) + html;
}

const LIBRARY = 'xmlns:library="http://openoffice.org/2000/library"';
const setting = (path, name, value) =>
  `<item oor:path="/org.openoffice.Setup/${path}"><prop oor:name="${name}"><value>${value}</value></prop></item>`;

const profileFiles = (locale) => ({
  'registrymodifications.xcu': `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
    ${setting('Office', 'ooSetupInstCompleted', true)}${setting('L10N', 'ooSetupSystemLocale', locale)}</oor:items>`,
  'basic/script.xlc': `<library:libraries ${LIBRARY}><library:library library:name="Standard" library:link="false"/></library:libraries>`,
  'basic/Standard/script.xlb': `<library:library ${LIBRARY} library:name="Standard"><library:element library:name="Cells"/></library:library>`,
  'basic/Standard/Cells.xba': `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Cells" script:language="StarBasic">${MACRO.replaceAll('&', '&amp;')}</script:module>`,
});

/**
 * Starts Calc in a locale. It copies the cells at `address` of the flat OpenDocument file `source`, and pastes both forms
 * of `offered`. Resolves to what it has copied, and to the rows that each paste has given.
 */
export async function exchangeWithCalc({ locale, source, address, offered }) {
  const folder = await mkdtemp(join(tmpdir(), 'facetry-office-'));
  const read = (name) => readFile(join(folder, name), 'utf8');
  try {
    await mkdir(join(folder, 'profile/user/basic/Standard'), { recursive: true });
    for (const [name, text] of Object.entries(profileFiles(locale)))
      await writeFile(join(folder, 'profile/user', name), text);
    const files = { 'source.fods': source, 'offered.html': windowsHtml(offered.html), 'offered.txt': offered.text };
    for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
    const url = pathToFileURL(folder);
    await promisify(execFile)(
      'soffice',
      [`-env:UserInstallation=${url}/profile`, '--headless', `macro:///Standard.Cells.Main("${url}","${address}")`],
      { timeout: 120_000 },
    );
    const error = await read('error.txt').catch(() => '');
    if (error) throw new Error(`The macro failed. ${error}`);
    const rowsIn = async (name) => sheetsOf(await read(name))[0].rows.map(({ cells }) => cells);
    return {
      copied: { text: await read('copied.txt'), html: await read('copied.html') },
      pasted: { text: await rowsIn('text.fods'), html: await rowsIn('html.fods') },
    };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
