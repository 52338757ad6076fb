export async function fetchOk(url: string, init?: RequestInit) {
  const response = await fetch(url, init);
  if (response.ok) return response;
  await response.text();
  throw new Error(`HTTP ${response.status}`, { cause: response.status });
}
