// How tests work a live page.
import { expect } from "vitest";
import { useBrowser } from "./browser.js";

export const SLOW = { timeout: 60_000 };

export const state = (page, name) => page.locator(`.live-bar[data-state="${name}"]`).waitFor(SLOW);

/** Waits until a run has ended, one way or the other. */
export const settled = (page) =>
  page.locator('.live-bar:is([data-state="done"], [data-state="failed"])').waitFor(SLOW);

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function switchOn(page) {
  await page.getByRole("switch").press("Enter");
  await settled(page);
}

/** Replaces a cell's code by keyboard, and does not run it. */
export async function type(page, cell, code) {
  await page.locator(`${cell} .cm-content`).first().focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(code);
}

/** Replaces a cell's code, and runs it, by keyboard. */
export async function rewrite(page, cell, code) {
  await type(page, cell, code);
  await page.keyboard.press("Shift+Enter");
}

export const slide = (page, name, value) =>
  page.locator(`input[name="${name}"]`).evaluate((slider, to) => {
    slider.value = String(to);
    slider.dispatchEvent(new Event("input"));
  }, value);

/** A live page also holds the cells that its run leaves out, hidden and with placeholders. */
export const shownValues = (page) =>
  page.locator(":is(.claim, .value):not(.tag-omitted *)").allTextContents();

/** Gives a function that opens a page, notes the values that it was built with, and makes it live. */
export function useLivePages() {
  const open = useBrowser();
  return async (file, options = {}) => {
    const opened = await open(file, options);
    const published = await shownValues(opened.page);
    expect(await opened.page.locator("script[src*=live], script[src*=runtime]").count()).toBe(0);
    await switchOn(opened.page);
    expect(await opened.page.locator(".cell-error, .live-faults").allTextContents()).toEqual([""]);
    return { ...opened, published };
  };
}
