export const HEADER = "// Generated from specs/ by `npm run generate`. Do not edit.\n";

/** A documentation comment made of the paragraphs that are there. */
export function docComment(indent: string, ...paragraphs: (string | false | undefined)[]): string {
  const text = paragraphs.filter(Boolean).join("\n\n").replaceAll("*/", "*\\/");
  if (text === "") return "";
  const lines = text.split("\n").map((line) => `${indent} * ${line}`.trimEnd());
  return lines.length === 1 ? `${indent}/** ${text} */\n` : `${indent}/**\n${lines.join("\n")}\n${indent} */\n`;
}
