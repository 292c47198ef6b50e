const MOST_SHOWN = 12;

/** Tells the player something without stopping play. It stays until they dismiss it, or the returned function does. */
export function showNotice(text: string, style: '' | 'mistake' = ''): () => void {
  const shelf = document.getElementById('notices') ?? document.body;
  const same = [...shelf.querySelectorAll('.notice')].find((shown) => shown.firstChild?.textContent === text);
  if (same) return () => same.remove();

  const notice = Object.assign(document.createElement('div'), { className: `notice ${style}` });
  const close = Object.assign(document.createElement('button'), { type: 'button', textContent: '×' });
  close.setAttribute('aria-label', 'Dismiss');
  close.addEventListener('click', () => notice.remove());
  notice.append(Object.assign(document.createElement('p'), { textContent: text }), close);
  if (shelf.querySelectorAll('.notice').length >= MOST_SHOWN) shelf.querySelector('.notice')?.remove();
  shelf.append(notice);
  return () => notice.remove();
}
