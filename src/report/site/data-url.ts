import path from "node:path";

const mediaTypes: Partial<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".gif": "image/gif",
  ".html": "text/html; charset=utf-8",
  ".ipynb": "application/x-ipynb+json",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

export function mediaType(file: string): string {
  return mediaTypes[path.extname(file).toLowerCase()] ?? "application/octet-stream";
}

export function dataUrl(file: string, content: string | Uint8Array): string {
  const type = mediaType(file).replace(" ", "");
  return `data:${type};base64,${Buffer.from(content).toString("base64")}`;
}
