export const REPORT_FORMATS = ["pretty", "json", "junit", "sarif", "github"] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];
