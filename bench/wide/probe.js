// Runs in the page. It knows a grid only by the numbers on screen, each of which tells its row and its column.
import { painted, timed } from '../probe.js';

/** A cell holds its row times this, plus its column, plus the offset. All therefore have seven digits. */
const ROW_STEP = 1000;
const OFFSET = 1_000_000;

function cellAt(x, y) {
  const digits = document.elementFromPoint(x, y)?.textContent.replace(/[,\s]/g, '');
  if (!/^\d{7}$/.test(digits)) return undefined;
  return { row: Math.floor((digits - OFFSET) / ROW_STEP), column: (digits - OFFSET) % ROW_STEP };
}

/** Returns the first column on screen if consecutive columns fill a row at the top and one at the bottom. */
function firstColumnOnScreen() {
  const lines = [70, 540].map((y) => Array.from({ length: 22 }, (_, at) => cellAt(15 + at * 58, y)));
  const isWhole = (cells) =>
    cells.every(
      (cell, at) => cell?.row === cells[0]?.row && [0, 1].includes(cell?.column - cells[at && at - 1]?.column),
    );
  return lines.every(isWhole) && lines[0][0].row === 0 && lines[1][0].row > 8 ? lines[0][0].column : undefined;
}

async function until(right) {
  do await painted();
  while (!right(firstColumnOnScreen()));
}

export function probe(mounts) {
  let fields, rows, box;
  return {
    makeRows(rowCount, columnCount) {
      fields = Array.from({ length: columnCount }, (_, at) => `c${at}`);
      const row = (id) => Object.fromEntries(fields.map((field, at) => [field, OFFSET + id * ROW_STEP + at]));
      rows = Array.from({ length: rowCount }, (_, id) => row(id));
    },
    paint: (kind) =>
      timed(() => {
        mounts[kind](document.getElementById('host'), rows, fields);
        return until((column) => column === 0);
      }),
    findScroller() {
      const scrolls = (each) => each.scrollWidth > 20_000 && /auto|scroll/.test(getComputedStyle(each).overflowX);
      box = [...document.querySelectorAll('*')].filter(scrolls).sort((a, b) => b.clientHeight - a.clientHeight)[0];
    },
    async steps(count) {
      for (let step = 0; step < count; step++) {
        box.scrollLeft += 120;
        await painted();
      }
      await until((column) => column >= count * 0.8);
    },
    async jumps(count) {
      for (let jump = 1; jump <= count; jump++) {
        const share = ((jump * 7) % 19) / 20 + 0.02;
        box.scrollLeft = share * (box.scrollWidth - box.clientWidth);
        await until((column) => Math.abs(column / fields.length - share) < 0.04);
      }
    },
  };
}
