import { eventually } from './planner';

/** What a planner does and sees in the grids of the Plant screen. Rows count from 0, and columns go by their headers. */
export function gridsOf(planner) {
  const grid = () => planner.page.getByRole('grid');
  const keyboard = () => planner.page.keyboard;

  async function cell(row, header) {
    const headers = await grid().getByRole('columnheader').allInnerTexts();
    const column = headers.map((text) => text.trim()).indexOf(header, 1) - 1;
    if (column < 0) throw new Error(`There is no column "${header}".`);
    return grid()
      .locator(`[aria-rowindex="${row + 2}"] [role=gridcell]`)
      .nth(column);
  }

  /** Each row as its filled cells. */
  const rows = () =>
    grid().evaluate((element) =>
      [...element.querySelectorAll('[role=row]:has([role=gridcell])')]
        .map((row) => [...row.querySelectorAll('[role=gridcell]')].map((each) => each.textContent.trim()))
        .map((cells) => cells.filter(Boolean).join(' | '))
        .filter(Boolean),
    );

  return {
    cell,
    rows,
    shows: (...expected) => eventually(rows).toEqual(expected),
    says: (text) => planner.page.getByRole('status', { name: 'Saving' }).getByText(text).waitFor(),
    go: (section) =>
      planner.page
        .getByRole('navigation', { name: 'Tables' })
        .getByRole('button', { name: new RegExp(`^${section}`) })
        .click(),
    click: async (row, header, options) => (await cell(row, header)).click(options),
    /** A tab is Tab, and a line break is Enter. */
    async type(text) {
      for (const part of text.split(/([\t\n])/).filter(Boolean)) {
        if (/[\t\n]/.test(part)) await keyboard().press(part === '\t' ? 'Tab' : 'Enter');
        else await keyboard().type(part);
      }
    },
    async press(...keys) {
      for (const key of keys) await keyboard().press(key);
    },
    async paste(text) {
      await planner.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await planner.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await keyboard().press('ControlOrMeta+v');
    },
    async drag(from, to) {
      const { mouse } = planner.page;
      await mouse.move(...from);
      await mouse.down();
      await mouse.move(...to, { steps: 2 });
      await mouse.up();
    },
  };
}
