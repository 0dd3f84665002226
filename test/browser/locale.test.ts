import { expect, test } from 'vitest';
import { eventually, usePlanner } from './planner';

const planner = usePlanner();

// One browser and one plant serve all three, each in a window of its own.
test('dates and numbers follow the computer’s locale, on the screens, the chart and the lists', async () => {
  await planner.button(/^Machine shop/).click();
  await planner.planByDueDate();
  // The sample begins on the Monday of this week, whichever that is.
  const expected = {
    'en-US': [/From Mon \w{3} \d+, \d{4}, 6:00\sAM/, /\d\.\d h/, /^Tue \w{3} \d+, \d{4}$/, /^\w+day, \w+ \d+, \d{4}$/],
    'de-DE': [/From Mo\. \d+\. \S+ \d{4}, 06:00/, /\d,\d h/, /^Di\. \d+\. \S+ \d{4}$/, /^\w+, \d+\. \S+ \d{4}$/],
    'ko-KR': [/From \d{4}년 \d+월 \d+일 \(월\), (오전|AM) 6:00/, /\d\.\d h/, /^\d{4}년 .+ \(화\)$/, /^\d{4}년 .+요일$/],
  };
  for (const [locale, [start, hours, tick, day]] of Object.entries(expected)) {
    const page = await planner.page.context().browser().newPage({ locale });
    page.on('pageerror', (error) => planner.errors.push(error.message));
    await page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.drawn = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        window.drawn.add(text);
        fillText.call(this, text, ...place);
      };
    });
    await page.goto(planner.app.url);
    const goTo = (name) => page.getByRole('navigation').getByRole('button', { name, exact: true }).click();
    await goTo('Plan');
    expect(await page.locator('.screen-header').innerText()).toMatch(start);
    await page.getByRole('button', { name: 'Setup time' }).click();
    await eventually(() => page.locator(':popover-open').innerText()).toMatch(hours);
    await eventually(() => page.evaluate(() => [...window.drawn])).toContainEqual(expect.stringMatching(tick));
    await goTo('Dispatch');
    expect(await page.locator('.sheet time').first().textContent()).toMatch(day);
    await page.close();
  }
});
