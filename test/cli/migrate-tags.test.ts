import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { facelet, migrated, NAMESPACES } from '../support/migrate.js';

/** Each row is a name, a fragment, what it becomes, and a pattern for each of its notes. */
function cases(rows) {
  for (const [name, source, expected, ...patterns] of rows) {
    it(name, () => {
      const { body, notes } = migrated(facelet(source));
      assert.equal(body, expected);
      assert.equal(notes.length, patterns.length, notes.join('\n'));
      patterns.forEach((pattern, index) => assert.match(notes[index], pattern));
    });
  }
}

/** The same, for content that stands in a template and sees `row`. */
const inRow = (rows) =>
  cases(
    rows.map(([name, source, expected, ...patterns]) => [
      name,
      `<a4j:repeat var="row" rowKey="#{row.id}">${source}</a4j:repeat>`,
      `<x-repeat var="row" row-key="#{row.id}"><template>${expected}</template></x-repeat>`,
      ...patterns,
    ]),
  );

describe('attributes', () => {
  cases([
    [
      'take our names',
      '<a4j:commandButton reRender=":form:a, b" limitToList="true" styleClass="go" focus="c"/>',
      '<x-command-button render="a, b" limit-render class="go" focus-target="c"></x-command-button>',
    ],
    [
      'keep a part of a table',
      '<a4j:poll render="form:t:@rows(1):sum t@body"/>',
      '<x-poll render="t@rows(1):sum t@body"></x-poll>',
    ],
    [
      'style parts, also by their old names',
      '<o:dataTable filterRowStyle="a:b" rolloverRowClass="on" width="90%" style="c:d;"/>',
      '<x-data-table sub-header-row-style="a:b" rollover-body-row-class="on" style="width: 90%; c:d;"></x-data-table>',
    ],
    [
      'are noted where a part cannot be styled',
      '<o:inputText errorStyle="a:b"/>',
      '<x-input-text></x-input-text>',
      /errorStyle="a:b".*left out/,
    ],
    [
      'are noted where we lack them, on their own line',
      '<rich:panel\n header="A"\n shade="3"/>',
      '<x-panel\n header="A"></x-panel>',
      /^3: shade="3" of <rich:panel> is left out/,
    ],
    [
      'are noted where the value makes no sense here',
      '<rich:list type="round" rows="many"/>',
      '<x-list></x-list>',
      /type="round".*Use one of unordered/,
      /rows="many".*Use a whole number/,
    ],
    [
      'rename events',
      '<rich:extendedDataTable onselectionchange="a()" onRowClick="b()" onready="c()"><rich:column headerOnclick="d()"/></rich:extendedDataTable>',
      '<x-extended-data-table onselectedchange="a()" onrowclick="b()"><x-column onheaderclick="d()"></x-column></x-extended-data-table>',
      /onready="c\(\)"/,
    ],
    [
      'gather listeners',
      '<a4j:commandLink actionListener="#{a.b}"><f:attribute name="otherListener" value="#{c.d}"/></a4j:commandLink>',
      '<x-command-link listener="a.b c.d"></x-command-link>',
      /"a.b" as the header/,
      /"c.d" as the header/,
    ],
    [
      'call components and read the skin',
      `<b onclick="#{rich:component('f:p')}.show(); go('#{rich:clientId('q')}')" style="color: #{richSkin.headerTextColor}"/>`,
      `<b onclick="document.getElementById('p').show(); go('q')" style="color: var(--x-header-text-color)"></b>`,
    ],
    [
      "make jQuery's query a handler, and its selector CSS",
      `<rich:jQuery selector="tr:odd" query="hide()"/>`,
      '<x-jquery selector="tr:nth-child(even)" onquery="jQuery(this).hide()"></x-jquery>',
      /must now be CSS/,
      /Load jQuery/,
    ],
    [
      'say that dayDisableFunction is the other way round',
      '<rich:calendar dayDisableFunction="open"/>',
      '<x-calendar popup></x-calendar>',
      /negate/,
    ],
  ]);
});

describe('expressions outside a template', () => {
  cases([
    [
      'work in the value of a data widget',
      '<rich:list value="${shop.teas}"/>',
      '<x-list value="#{shop.teas}"></x-list>',
      /provide\(\{ shop \}\)/,
    ],
    [
      'stay in text, each with its line',
      'a\n#{b.c}\n#{d.e}',
      'a\n#{b.c}\n#{d.e}',
      /^2: #\{b.c\} is plain text/,
      /^3: #\{d.e\} is plain text/,
    ],
    [
      'are not mistaken for true',
      '<h:inputText disabled="#{a.b}"/><rich:tab disabled="#{a.c}"/>',
      '<input><x-tab></x-tab>',
      /#\{a.b\}/,
      /#\{a.c\}/,
    ],
    [
      'cannot decide what is rendered',
      '<rich:panel rendered="#{a.b}"/><h:outputText value="x" rendered="false"/>',
      '<x-panel></x-panel><span hidden>x</span>',
      /always there/,
    ],
  ]);
});

describe('expressions in a template', () => {
  inRow([
    [
      'need no note for the row',
      '<h:outputText value="#{row.a}" rendered="#{row.b gt 1}"/>',
      '<span rendered="#{row.b gt 1}">#{row.a}</span>',
    ],
    ['need one for a bean', '#{row.a * rates.vat}', '#{row.a * rates.vat}', /provide\(\{ rates \}\)/],
    [
      'are refused in a handler',
      '<a onclick="go(#{row.id})">x</a>',
      '<a>x</a>',
      /onclick="go\(#\{row.id\}\)".*scopeOf/,
    ],
    ['are noted where we cannot read them', '<i>#{row.list.stream().map(x -> x)}</i>', '<i></i>', /cannot evaluate/],
    [
      'find JSTL functions by namespace',
      '<i xmlns:s="jakarta.tags.functions">${s:trim(row.a)}</i>',
      '<i>#{fn:trim(row.a)}</i>',
    ],
    [
      'turn c:choose into conditions',
      '<c:choose><c:when test="#{row.a}">A</c:when><c:otherwise><h:outputText value="B" rendered="#{row.b}"/></c:otherwise></c:choose>',
      '<span rendered="#{row.a}">A</span><span rendered="#{(not row.a) and row.b}">B</span>',
    ],
    [
      'give a field the key of its row',
      '<h:inputText id="n" value="#{row.n}"/>',
      '<input id="n" value="#{row.n}" name="n.#{row.id}">',
      /no longer writes/,
    ],
    [
      'count in a loop over numbers',
      '<c:forEach var="i" begin="1" end="3">#{i * 2}</c:forEach>',
      '<x-for-each begin="1" end="3" var-status="iStatus"><template>#{iStatus.index * 2}</template></x-for-each>',
    ],
  ]);
});

describe('facets', () => {
  cases([
    [
      'become slots, or an attribute if they are only text',
      '<rich:popupPanel><f:facet name="header">Hi</f:facet><f:facet name="controls"><b>x</b></f:facet><f:facet name="footer">a <i>b</i></f:facet></rich:popupPanel>',
      '<x-popup-panel header="Hi"><b slot="controls">x</b><span slot="footer">a <i>b</i></span></x-popup-panel>',
    ],
    [
      'of a column are templates, but for a filter',
      '<o:column><f:facet name="footer"><b id="sum"/></f:facet><f:facet name="subHeader"><o:inputTextFilter/></f:facet>x</o:column>',
      '<x-column><template slot="footer"><b id="sum"></b></template><x-input-text-filter slot="sub-header"></x-input-text-filter><template>x</template></x-column>',
    ],
    [
      'keep free header cells plain',
      '<rich:dataTable><f:facet name="header"><rich:columnGroup><rich:column colspan="2">A</rich:column></rich:columnGroup></f:facet></rich:dataTable>',
      '<x-data-table><x-column-group slot="header"><x-column colspan="2">A</x-column></x-column-group></x-data-table>',
    ],
    [
      'are noted where there is no slot',
      '<rich:panel><f:facet name="side">x</f:facet></rich:panel>',
      '<x-panel>x</x-panel>',
      /name="side".*no such slot/,
    ],
  ]);
});

describe("JSF's own tags", () => {
  cases([
    [
      'become a form with named fields',
      '<h:form><h:inputText value="#{user.name}" required="true" readonly="false"><f:validateLength minimum="2"/><f:ajax event="valueChange"/></h:inputText></h:form>',
      '<form method="post"><input required name="user.name"><x-validate-length minimum="2"></x-validate-length><x-ajax event="change" for="@previous"></x-ajax></form>',
      /sends the field as "user.name"/,
    ],
    [
      'submit their action',
      '<h:commandButton value="Save" action="#{a.save}"/>',
      '<button name="action" value="a.save">Save</button>',
      /action=a.save/,
    ],
    [
      'give the action to their Ajax, which executes only them',
      '<h:commandLink value="Go" action="go"><f:ajax render="a"/></h:commandLink>',
      '<x-command-link action="go" render="a" execute="@this">Go</x-command-link>',
    ],
    [
      'become a native select',
      '<h:selectOneMenu id="s" value="b"><f:selectItem itemValue="a" itemLabel="A"/><f:selectItem itemValue="b"/></h:selectOneMenu>',
      '<select id="s" name="s"><option value="a">A</option><option value="b" selected>b</option></select>',
    ],
    [
      'or ours, for items from data',
      '<h:selectOneMenu><f:selectItems value="#{a.all}"/></h:selectOneMenu>',
      '<x-select><x-select-items value="#{a.all}"></x-select-items></x-select>',
      /provide/,
    ],
    [
      'lay a grid out in rows, with behaviours outside',
      '<h:panelGrid columns="2" columnClasses="l"><f:facet name="header">H</f:facet>a<h:outputText value="b"/><h:outputText value="c"/><rich:tooltip/></h:panelGrid>',
      '<table role="presentation"><thead><tr><th colspan="2">H</th></tr></thead><tr><td class="l">a</td><td>b</td></tr><tr><td class="l">c</td></tr></table><x-tooltip for="@previous"></x-tooltip>',
    ],
    [
      'spread an f:ajax over what it wraps',
      '<f:ajax render="a"><p><h:inputText/></p></f:ajax>',
      '<p><input><x-ajax render="a" for="@previous"></x-ajax></p>',
      /copied to each/,
    ],
    ['stand behind jsfc', '<input type="text" jsfc="h:inputText" id="a"/>', '<input type="text" id="a" name="a">'],
    [
      'are noted in a native table',
      '<table><ui:repeat><tr/></ui:repeat></table>',
      '<table><x-for-each><template><tr></tr></template></x-for-each></table>',
      /does not allow <x-for-each> in <table>/,
    ],
    [
      'no longer keep ids apart',
      '<h:form><b id="a"/></h:form><h:form><b id="a"/></h:form>',
      '<form method="post"><b id="a"></b></form><form method="post"><b id="a"></b></form>',
      /"a" is used twice/,
    ],
  ]);
});

describe("RichFaces' defaults", () => {
  cases([
    [
      'are written out',
      '<rich:calendar/><o:calendar/><rich:tabPanel/><rich:accordion switchType="client"/><p><input/><rich:contextMenu/><rich:contextMenu attached="false"/></p>',
      '<x-calendar popup></x-calendar><x-calendar></x-calendar><x-tab-panel switch-type="ajax"></x-tab-panel><x-accordion switch-type="client"></x-accordion>' +
        '<p><input><x-context-menu for="@parent"></x-context-menu><x-context-menu attached="false"></x-context-menu></p>',
    ],
    [
      'make a4j:form send by Ajax',
      '<a4j:form ajaxSubmit="true" reRender="a"/>',
      '<form method="post"><x-ajax event="submit" render="a" for="@parent"></x-ajax></form>',
    ],
    [
      'give an ajaxRendered panel an id',
      '<b id="panel1"/><a4j:outputPanel ajaxRendered="true"/>',
      '<b id="panel1"></b><x-output-panel ajax-rendered id="panel2"></x-output-panel>',
    ],
  ]);

  it('include one queue for the page', () => {
    const queues = (body) => migrated(facelet(body)).html.match(/<x-queue[^>]*>/g);
    assert.deepEqual(queues('<a4j:commandButton/><a4j:poll/>'), ['<x-queue>']);
    assert.deepEqual(queues('<a4j:queue requestDelay="5"/><a4j:poll/>'), ['<x-queue delay="5">']);
    assert.equal(queues('<o:ajax/>'), null);
  });
});

describe('tags that we lack', () => {
  cases([
    [
      'name their replacement',
      '<a4j:keepAlive beanName="cart"/>',
      '',
      /<a4j:keepAlive beanName="cart"> is left out.*session/,
    ],
    [
      'stay if they are unknown',
      '<s:box xmlns:s="urn:seam" a="1"><h:outputText value="x"/></s:box>',
      '<s:box a="1">x</s:box>',
      /Unknown tag <s:box>, of urn:seam/,
    ],
  ]);
});

describe('a page', () => {
  it('gets a doctype, UTF-8 and the scripts, and keeps its layout and comments', () => {
    const source = `<?xml version="1.0"?>
<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">
<html xmlns="http://www.w3.org/1999/xhtml" ${NAMESPACES}>
<h:head>
  <meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1"/>
  <title>#{a.b}</title>
</h:head>
<h:body>
  <!-- mine -->
  <h:form id="f"><i id="t" title='a "b"'
     onclick="O$('f:t').go('a:b')">&nbsp;&#169;</i><br/></h:form>
</h:body>
</html>`;
    const { html, notes } = migrated(source, { comments: true });
    const expected = `<!doctype html>
<html>
<head>
  <meta charset="utf-8">
  <script type="module" src="/facetry/facetry.js"></script>
  <script type="module" src="/facetry/facetry.compat.js"></script>
  <!-- migrate: ${notes[0].slice(3)} --><title>#{a.b}</title>
</head>
<body>
  <!-- mine -->
  <form id="f" method="post"><i id="t" title='a "b"'
     onclick="O$('t').go('a:b')">&nbsp;&#169;</i><br></form>
</body>
</html>
`;
    assert.equal(html, expected);
  });

  it("keeps a note's comment closed, whatever it quotes", () => {
    const { body } = migrated(facelet('<rich:panel odd="-->--!>x"/>'), { comments: true });
    assert.match(body, /^<!--((?!--).)*-->\n<x-panel><\/x-panel>$/);
  });

  it('loses no attribute and no text without a note', () => {
    const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const ours = manifest.modules.flatMap(({ declarations }) => declarations);
    const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const sources = ['html-tags', 'field-tags', 'control-tags', 'tag-names', 'assemble'].map((file) =>
      readFileSync(`src/cli/migrate/${file}.ts`, 'utf8'),
    );
    // The note for ui:remove stands for all of its content.
    const special = [...new Set(sources.join().match(/\b(?!ui:remove)(h|f|ui|c|o|rich|a4j):[a-z]\w+/g))];
    const tags = fc.oneof(
      fc.constantFrom(...ours.map(({ tagName }) => `rich:${camel(tagName.slice(2))}`)),
      fc.constantFrom(...special),
      fc.constantFrom(...'p input select rich:column rich:nothing f:facet f:ajax f:param h:panelGrid'.split(' ')),
    );
    const names = fc.oneof(
      fc.constantFrom(...ours.flatMap(({ attributes = [] }) => attributes.map(({ name }) => camel(name)))),
      fc.constantFrom(
        ...`id name value var for action event styleClass style rendered binding label image alt library outcome test
          itemValue itemLabel onclick headerOnclick columnClasses rowClasses layout query target url escape`.split(
          /\s+/,
        ),
      ),
    );
    const { node } = fc.letrec((tie) => ({
      node: fc.record({
        tag: tags,
        attributes: fc.uniqueArray(fc.tuple(names, fc.boolean()), { selector: ([name]) => name, maxLength: 5 }),
        children: fc.array(fc.oneof({ maxDepth: 3 }, fc.constant(null), tie('node')), { maxLength: 3 }),
      }),
    }));
    const property = fc.property(node, (tree) => {
      const marks = [];
      const mark = () => (marks.push(`mark${marks.length}x`), marks.at(-1));
      const write = (each) => {
        if (!each) return mark();
        const attributes = each.attributes.map(([name, bound]) => ` ${name}="${bound ? `#{${mark()}}` : mark()}"`);
        return `<${each.tag}${attributes.join('')}>${each.children.map(write).join('')}</${each.tag}>`;
      };
      const source = write(tree);
      const { html, notes } = migrated(facelet(source));
      const lost = marks.filter((each) => !html.includes(each) && !notes.join().includes(each));
      assert.deepEqual(lost, [], `${source}\n${html}`);
    });
    fc.assert(property, { seed: 10, numRuns: 1500 });
  });
});

describe('the selection of cells', () => {
  cases(
    ['single', 'multiple'].map((kind) => [
      `o:${kind}CellSelection`,
      `<o:${kind}CellSelection enabled="false"/>`,
      `<x-${kind}-cell-selection enabled="false"></x-${kind}-cell-selection>`,
    ]),
  );
});
