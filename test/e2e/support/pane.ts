import fs from 'node:fs';
import type { AxeResults } from 'axe-core';
import type { Frame, Locator, Page } from 'playwright-core';

export type Pane = Frame | Page;

const AXE = fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

export const button = (within: Pane | Locator, name: string) => within.getByRole('button', { name, exact: true });

/** Opens a tab by its id, and gives its panel once it has loaded. */
export async function openTab(pane: Pane, id: string) {
  await pane.click(`#tab-${id}`);
  const panel = pane.locator(`#panel-${id}`);
  await panel.locator('> :not(.loading)').first().waitFor();
  await panel.locator('.loading').waitFor({ state: 'detached' });
  return panel;
}

/** Waits until an element holds a text. If it never does, the failure shows what it holds. */
export async function expectText(element: Locator, text: string) {
  await element
    .filter({ hasText: text })
    .waitFor({ timeout: 15_000 })
    .catch(() => undefined);
  expect(await element.textContent({ timeout: 1000 })).toContain(text);
}

/** What axe finds against WCAG 2.2 AA or its own best practices, of any weight. */
export async function accessibilityFaults(pane: Pane) {
  if (!(await pane.evaluate('window.axe !== undefined'))) await pane.evaluate(AXE);
  // A colour in mid-transition has the contrast of neither end.
  await pane.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().iterations < Infinity)
        .map(({ finished }) => finished),
    ),
  );
  const { violations } = await pane.evaluate<AxeResults>('axe.run()');
  // Targets are measured with the bar in its place in the page, or one that is half scrolled under it would seem small.
  const unstuck = await pane.addStyleTag({ content: '.action-bar, .field-help { position: static !important }' });
  violations.push(...(await pane.evaluate<AxeResults>(`axe.run({ runOnly: ['target-size'] })`)).violations);
  await unstuck.evaluate((style: Element) => style.remove());
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes.map(({ html }) => `${impact} ${id}: ${html.slice(0, 200)}`),
  );
}

/** The boxes that hold more than their width, but for those meant to scroll or to be cut short. */
export function overflowing(pane: Pane) {
  return pane.evaluate(() =>
    [...document.querySelectorAll('html, .header, .tabs, [role=tab], [role=tabpanel], .action-bar')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.id || box.className || box.tagName),
  );
}
