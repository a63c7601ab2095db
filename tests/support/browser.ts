import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
export const CHROMIUM_OPTIONS = {
  executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
  args: ["--disable-quic"],
};

export const launchChromium = () => chromium.launch(CHROMIUM_OPTIONS);

/**
 * Starts Chromium for a test file, and gives a function that opens a page in it. The test fails on an uncaught error, a
 * breach of a page's policy, or a request that would leave this machine.
 */
export function useChromium() {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return async (url, options = {}) => {
    const page = await browser.newPage(options);
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    await page.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => problems.push(route.request().url()) && route.abort(),
    );
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}
