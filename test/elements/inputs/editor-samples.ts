// HTML as other programs put it on the clipboard, each with what the editor makes of it. LibreOffice Calc wrote its
// sample. The others are model-written, in the manner of those programs.

const wordItem = (list, level, marker, text) => `<p class=MsoListParagraphCxSpMiddle style='text-indent:-.25in;
mso-list:${list} level${level} lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span
style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>`;

export const WORD = [
  `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><meta name=Generator content="Microsoft Word 15">
<link rel=File-List href="file:///C:/Temp/clip_filelist.xml">
<!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View></w:WordDocument></xml><![endif]-->
<style><!-- p.MsoNormal {margin:0in; font-size:11.0pt;} @list l0:level1 {mso-level-number-format:bullet;} --></style>
</head><body lang=EN-US style='tab-interval:.5in'><!--StartFragment-->
<h1><a name="_Toc1">Plan</a><o:p></o:p></h1>
<p class=MsoNormal>Some <b style='mso-bidi-font-weight:normal'>bold</b> and
<i><span style='color:red'>red</span></i> <a href="https://example.com/?style=1">text</a><o:p></o:p></p>
<p class=MsoNormal><o:p>&nbsp;</o:p></p>
${wordItem('l0', 1, '·', 'Fruit')}${wordItem('l0', 2, 'o', 'Pear')}${wordItem('l0', 3, 'i.', 'Ripe')}${wordItem('l0', 1, '·', 'Nuts')}
${wordItem('l1', 1, '3.', 'Third')}${wordItem('l1', 2, 'a.', 'Part')}${wordItem('l1', 1, '4.', 'Fourth')}
<!--EndFragment--></body></html>`,
  '<h1>Plan</h1><p>Some <strong>bold</strong> and <em>red</em> <a href="https://example.com/?style=1">text</a></p>' +
    '<ul><li>Fruit<ul><li>Pear<ol><li>Ripe</li></ol></li></ul></li><li>Nuts</li></ul>' +
    '<ol start="3"><li>Third<ol><li>Part</li></ol></li><li>Fourth</li></ol>',
];

const span = (text, style = '') =>
  `<span style="font-size:11pt;font-weight:400;font-style:normal;text-decoration:none;white-space:pre;white-space:pre-wrap;${style}">${text}</span>`;

export const SAMPLES = {
  Word: WORD,
  'Word for the web': [
    `<div class="ListContainerWrapper"><ul><li data-listid="1" data-aria-level="1"><p><span>One</span></p></li></ul></div>
    <div class="ListContainerWrapper"><ul><li data-listid="1" data-aria-level="2"><p><span>Two</span></p></li></ul></div>`,
    '<ul><li>One<ul><li>Two</li></ul></li></ul>',
  ],
  'Google Docs': [
    `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><h2 dir="ltr">${span('Title')}</h2>` +
      `<p dir="ltr">${span('Plain ')}${span('bold', 'font-weight:700')}${span(' ')}${span('gone', 'font-style:italic;text-decoration:line-through')}` +
      `<a href="https://example.com/" style="text-decoration:none">${span('link', 'text-decoration:underline')}</a></p><br>` +
      `<ol><li aria-level="1" style="white-space:pre"><p>${span('One')}</p></li><ol><li aria-level="2"><p>${span('Two')}</p></li></ol></ol>` +
      '</b><br class="Apple-interchange-newline">',
    '<h2>Title</h2><p>Plain <strong>bold</strong> <em><s>gone</s></em><a href="https://example.com/">link</a></p>' +
      '<ol><li>One<ol><li>Two</li></ol></li></ol>',
  ],
  'a web page': [
    `<article><h3 style="font-weight: 700">News</h3><div>Loose <span hidden>secret</span>text<div>and more</div></div>
    <blockquote cite="/a"><p class="lead" onclick="go()">Said</p></blockquote><pre>if (a &lt; b)\n  go();</pre>
    <form><input name="childNodes"><select><option>No</option></select>Yes</form><x-poll url="/x">Tag</x-poll></article>`,
    '<h3>News</h3><p>Loose text</p><p>and more</p><blockquote><p>Said</p></blockquote>' +
      '<p><code>if (a &lt; b)<br>&nbsp; go();</code></p><p>Yes</p><p>Tag</p>',
  ],
  Excel: [
    `<html><head><style><!--table {mso-displayed-decimal-separator:"\\.";}
td {font-weight:400;}
.xl65
	{font-weight:700;}
--></style></head><body><table border=0 style='border-collapse:collapse'><!--StartFragment--><col width=64 span=2>
<tr height=20><td class=xl65 rowspan=2>Oslo</td><td align=right>1</td></tr><tr><td>2</td></tr>
<tr><td></td><td>3</td></tr><![if supportMisalignedColumns]><tr height=0 style='display:none'><td></td><td></td></tr><![endif]>
<!--EndFragment--></table></body></html>`,
    '<table><tbody><tr><td rowspan="2"><strong>Oslo</strong></td><td>1</td></tr><tr><td>2</td></tr>' +
      '<tr><td></td><td>3</td></tr></tbody></table>',
  ],
  'LibreOffice Calc': [
    `<!DOCTYPE html>

<html>
<head>
	
	<meta http-equiv="content-type" content="text/html; charset=utf-8"/>
	<title></title>
	<meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/>
	<meta name="created" content="00:00:00"/>
	<meta name="changed" content="00:00:00"/>
	
	<style type="text/css">
		body,div,table,thead,tbody,tfoot,tr,th,td,p { font-family:"Liberation Sans"; font-size:x-small }
		a.comment-indicator:hover + comment { background:#ffd; position:absolute; display:block; border:1px solid black; padding:0.5em;  } 
		a.comment-indicator { background:red; display:inline-block; border:1px solid black; width:0.5em; height:0.5em;  } 
		comment { display:none;  } 
	</style>
	
</head>

<body>
<table cellspacing="0" border="0">
	<colgroup span="3" width="85"></colgroup>
	<tr>
		<td colspan=2 height="17" align="left"><b><font color="#FF0000">Fruit &amp; nuts</font></b></td>
		<td align="left"><b><font color="#FF0000">Price</font></b></td>
	</tr>
	<tr>
		<td height="32" align="left"><a class="comment-indicator"></a>
		<comment>A remark</comment>
		Pear<br>green</td>
		<td align="left"><br></td>
		<td align="right" sdval="1.5" sdnum="1033;">1.5</td>
	</tr>
</table>
<!-- ************************************************************************** -->
</body>

</html>`,
    '<table><tbody><tr><td colspan="2"><strong>Fruit &amp; nuts</strong></td><td><strong>Price</strong></td></tr>' +
      '<tr><td>Pear<br>green</td><td></td><td>1.5</td></tr></tbody></table>',
  ],
};
