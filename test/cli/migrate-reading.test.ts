import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { facelet, folderWith, migrated, NAMESPACES } from '../support/migrate.js';

const refused = (source, line, message, options) =>
  assert.throws(
    () => migrated(source, options),
    (error) => (assert.match(error.message, message), assert.equal(error.place.line, line), true),
  );

describe('namespaces', () => {
  it('decide what a tag is, under any address that a library has had', () => {
    for (const [address, tag, expected] of [
      ['http://java.sun.com/jsf/html', 'form', 'form'],
      ['http://xmlns.jcp.org/jsf/html', 'inputText', 'input'],
      ['jakarta.faces.html', 'outputLabel', 'label'],
      ['jakarta.faces.core', 'ajax', 'x-ajax'],
      ['http://richfaces.ajax4jsf.org/rich', 'toolBar', 'x-toolbar'],
      ['https://ajax4jsf.dev.java.net/ajax', 'actionparam', 'x-param'],
      ['http://teamdev.com/quipukit', 'rowStyle', 'x-row'],
      ['http://openfaces.org/', 'window', 'x-window'],
    ]) {
      assert.match(migrated(`<z:${tag} xmlns:z="${address}"/>`).body, new RegExp(`^<${expected}[ >]`));
    }
  });

  it('hold only within their element, also the default one', () => {
    const source = '<p xmlns:h="urn:mine"><h:form/></p><panel xmlns="http://richfaces.org/rich"/><h:outputLabel/>';
    const { body, notes } = migrated(facelet(source));
    assert.equal(body, '<p><h:form></h:form></p><x-panel></x-panel><label></label>');
    assert.match(notes.join(), /Unknown tag <h:form>, of urn:mine/);
  });
});

describe('XML', () => {
  it('unwraps CDATA and references in a script, and escapes CDATA in text', () => {
    const source = '<script>a &lt; b;<![CDATA[ c < d && "</script>"]]></script><![CDATA[<b>&]]>';
    assert.equal(migrated(facelet(source)).body, '<script>a < b; c < d && "<\\/script>"</script>&lt;b>&amp;');
  });

  it('expands the entities of the internal subset', () => {
    const source = `<!DOCTYPE p [<!-- it's ]> --><!ENTITY a "A>"><!ENTITY b '&a;"'>]><p title="&b;">&b;</p>`;
    assert.equal(migrated(source).body, '<p title="A>&quot;">A>"</p>');
  });

  it('never reads an external entity', () => {
    const root = folderWith({ 'secret.txt': 'swordfish', 'more.dtd': '<!ENTITY c "swordfish">' });
    const source = `<!DOCTYPE p SYSTEM "more.dtd" [<!ENTITY a SYSTEM "${pathToFileURL(join(root, 'secret.txt'))}">
      <!ENTITY b SYSTEM "secret.txt"><!ENTITY % more SYSTEM "more.dtd">%more;]>\n<p>&a; &b; &c;</p>`;
    const { html, notes } = migrated(source, { root, comments: true });
    assert.doesNotMatch(html + notes, /swordfish/);
    assert.match(notes.join('\n'), /ENTITY more is not applied.*\n3: The entity &a; is external.*\n3: The entity &b;/);
  });

  it('refuses entities that explode or go round', () => {
    const levels = [...Array(12).keys()].map((level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    refused(`<!DOCTYPE p [<!ENTITY e0 "">${levels.join('')}]>\n<p>&e12;</p>`, 2, /more than 1000000 characters/);
    refused('<!DOCTYPE p [<!ENTITY a "&a;">]><p>&a;</p>', 1, /refers to itself/);
  });

  it('names the line of what is malformed', () => {
    refused('<p>\n<b>\n</p>', 3, /Unexpected <\/p>: <b> of line 2 is still open/);
    refused('<p>\n<b>', 2, /<b> is not closed/);
    refused('<p>\n<b a="1></b>\n<i a="2"/></p>', 2, /holds a "<"/);
    refused('<p>\n<b a="1', 2, /does not end/);
    refused('<p\n a=1/>', 2, /value in quotes/);
    refused('<p a="1" a="2"/>', 1, /twice/);
    refused('<p/>\n<!-- a', 2, /comment is not closed/);
    refused('<p/>\n<![CDATA[ a', 2, /CDATA section is not closed/);
    refused('\n<h:form/>', 2, /xmlns:h/);
    refused('<b>'.repeat(300), 1, /deeper than 250/);
  });
});

describe('encodings', () => {
  const page = '<p>Köln €</p>';
  const windows = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

  it('follow the byte order mark, the declaration or pageEncoding', () => {
    for (const [bytes, name] of [
      [Buffer.from(`\ufeff${page}`)],
      [Buffer.from(`\ufeff${page}`, 'utf16le')],
      [Buffer.from(`\ufeff${page}`, 'utf16le').swap16()],
      [Buffer.from(page, 'utf16le')],
      [windows(`<?xml version="1.0" encoding="windows-1252"?>${page}`)],
      [Buffer.from(`<%@ page pageEncoding="ISO-8859-15" %>${page.replace('€', '\xa4')}`, 'latin1'), 'a.jsp'],
      [windows(page), 'a.jsp'],
    ]) {
      assert.equal(migrated(bytes, { name }).body, page);
    }
  });

  it('are refused where they are unknown or untrue', () => {
    refused('<?xml version="1.0" encoding="klingon"?><p/>', 1, /"klingon" is unknown/);
    refused(windows(`<?xml version="1.0" encoding="UTF-8"?>\n${page}`), 2, /not valid UTF-8/);
  });

  it('keep CRLF, and count its lines', () => {
    const { html, notes } = migrated('<p>\r\n\r\n#{a}</p>\r\n');
    assert.doesNotMatch(html, /(?<!\r)\n/);
    assert.match(notes[0], /^3: /);
  });
});

describe('JSP', () => {
  const TAGLIBS =
    '<%@ taglib uri="http://java.sun.com/jsf/html" prefix="x" %><%@taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core"%>';
  const jsp = (body, root) => migrated(TAGLIBS + body, { name: 'page.jsp', root });

  it('leaves loose HTML as it is', () => {
    const html = '<UL compact><li>a < b<li class="x">c<br></UL></div><script>if (a<b && c>d) go("</b>")</script>';
    assert.equal(jsp(`<x:form>${html}<p></x:form>`).body, `<form method="post">${html}<p></form>`);
  });

  it('notes Java wherever it stands, and keeps comments', () => {
    const { body, notes } = jsp(
      '<%-- <x:form> --> --%>\n<% if (a < b) { %>\n<a href="<%= u("a") %>" id="a">\n<img src="<c:url value="/a.png"/>" alt=""></a>',
    );
    assert.equal(body, '<!-- <x:form> -- > -->\n\n<a id="a">\n<img alt=""></a>');
    assert.match(
      notes.join('\n'),
      /^1: JSP comments.*\n2: The Java code <% if \(a < b\).*\n3: href="<%= u.*\n4: src="<c:url/,
    );
  });

  it('takes prefixes from an included file, and gives them to one', () => {
    const root = folderWith({
      'WEB-INF/tags.jspf': '<%@ taglib uri="http://richfaces.org/rich" prefix="r" %>',
      'part.jspf': '<r:panel/>',
    });
    const source = '<%@ include file="/WEB-INF/tags.jspf" %><r:tab><%@ include file="part.jspf" %></r:tab>';
    assert.equal(jsp(source, root).body, '<x-tab><x-panel></x-panel></x-tab>');
  });

  it('reads a JSP document', () => {
    const source = `<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" ${NAMESPACES} version="2.1"><jsp:directive.page
      contentType="text/html"/><jsp:scriptlet>go();</jsp:scriptlet><f:view><rich:panel/></f:view></jsp:root>`;
    const { body, notes } = migrated(source, { name: 'page.jspx' });
    assert.equal(body, '<x-panel></x-panel>');
    assert.match(notes.join(), /^2: The Java code "go\(\);"[^,]*$/);
  });

  it('names the line of what is malformed', () => {
    refused(`${TAGLIBS}\n<x:form><p>`, 2, /<x:form> is not closed/, { name: 'page.jsp' });
    refused('<p>\n<% go();', 2, /"<%" is not closed/, { name: 'page.jsp' });
  });
});

describe('Facelets templates', () => {
  it('are filled, with parameters and includes', () => {
    const root = folderWith({
      'WEB-INF/layout.xhtml': `<main ${NAMESPACES}><h1>#{title}</h1><ui:insert name="a"/><ui:insert name="b">B</ui:insert></main>`,
      'list.xhtml': facelet('<rich:list value="#{source.all}" var="title">#{title}</rich:list>'),
    });
    const source = `<html ${NAMESPACES}><ui:composition template="/WEB-INF/layout.xhtml"><ui:param name="title" value="Teas"/>
      <ui:define name="a"><ui:include src="list.xhtml"><ui:param name="source" value="#{shop.teas}"/></ui:include></ui:define>
      <ui:define name="c">lost</ui:define></ui:composition></html>`;
    const { body, notes } = migrated(source, { root });
    const list = '<x-list value="#{shop.teas.all}" var="title"><template>#{title}</template></x-list>';
    assert.equal(body, `<main><h1>Teas</h1>${list}B</main>`);
    assert.match(
      notes.join('\n'),
      /^3: The content of <ui:define name="c"> is left out.*\n1: .*provide\(\{ shop \}\)\.$/,
    );
  });

  it('keep their content where the template is missing, and tell of ui:remove', () => {
    const source =
      '<ui:decorate template="gone.xhtml"><ui:define name="a">A</ui:define></ui:decorate><ui:remove>B</ui:remove>';
    const { body, notes } = migrated(facelet(source));
    assert.equal(body, 'A');
    assert.match(notes.join('\n'), /"gone.xhtml" is not under the web root.*\n.*<ui:remove>/s);
  });

  it('include nothing from outside the root', () => {
    const outside = folderWith({ 'secret.xhtml': '<p>swordfish</p>', 'web/a.txt': '' });
    symlinkSync(join(outside, 'secret.xhtml'), join(outside, 'web/link.xhtml'));
    const source =
      '<ui:include src="../secret.xhtml"/><ui:include src="/../secret.xhtml"/><ui:include src="link.xhtml"/>';
    const { body, notes } = migrated(facelet(source), { root: join(outside, 'web') });
    assert.deepEqual([body, notes.length], ['', 3]);
  });

  it('may not include themselves', () => {
    const source = facelet('\n<ui:include src="page.xhtml"/>');
    refused(source, 2, /include itself/, { root: folderWith({ 'page.xhtml': source }) });
  });
});
