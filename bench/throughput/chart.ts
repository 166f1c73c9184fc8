import { rounded } from '../support/figures.js';

export type Rates = Record<string, Record<string, number>>;

const [ROW, LEFT, BAR] = [22, 150, 380];

/** A bar for each server, in a group for each workload. Each group has its own scale. */
export function chart(rates: Rates): string {
  const shapes: string[] = [];
  let y = 0;
  for (const [workload, byServer] of Object.entries(rates)) {
    shapes.push(
      `<text x="12" y="${(y += ROW + 8)}" font-weight="bold">${workload}: requests a second</text>`,
    );
    const most = Math.max(...Object.values(byServer));
    for (const [server, rate] of Object.entries(byServer)) {
      const width = Math.round((BAR * rate) / most);
      y += ROW;
      shapes.push(
        `<text x="12" y="${y}">${server}</text>`,
        `<rect x="${LEFT}" y="${y - 13}" width="${width}" height="16" rx="3" fill="${server === 'strata' ? '#1d6b62' : '#b9b7ae'}"/>`,
        `<text x="${LEFT + width + 6}" y="${y}">${rounded(rate)}</text>`,
      );
    }
  }
  const frame = `xmlns="http://www.w3.org/2000/svg" width="600" height="${y + ROW}" font-family="sans-serif" font-size="13"`;
  return [`<svg ${frame}>`, '<rect width="100%" height="100%" fill="#fff"/>', ...shapes, '</svg>\n'].join(
    '\n',
  );
}
