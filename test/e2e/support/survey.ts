// What a user does in a survey.
import type { Page } from 'playwright-core';
import { button } from './page';

export const counted = (page: Page, text: string | RegExp) =>
  page.getByRole('status').filter({ hasText: text }).waitFor({ timeout: 200_000 });

export async function startSurvey(page: Page, from: string, to: string, family = 'm') {
  await button(page, 'New survey').click();
  for (const [name, text] of Object.entries({ Formula: family, from, to }))
    await page.getByRole('textbox', { name, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

export async function filterColumn(page: Page, label: string, text: string) {
  await button(page, `Filter ${label}`).click();
  await page.getByRole('textbox', { name: `Filter ${label}`, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

export async function changeSurvey(page: Page, texts: Record<string, string>) {
  await button(page, 'Rename or extend').click();
  const form = page.getByRole('form', { name: 'This survey' });
  for (const [name, text] of Object.entries(texts))
    await form.getByRole('textbox', { name, exact: true }).fill(text);
  await button(page, 'Apply').click();
}
