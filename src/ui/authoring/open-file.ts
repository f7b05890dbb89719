export const OPEN_LINK = '#/open';

/** The file goes into the history entry, so that Back and Reload work as they do for a link. */
export function openFile(file: File): void {
  history.pushState({ file }, '', OPEN_LINK);
  window.dispatchEvent(new HashChangeEvent('hashchange'));
}

export function fileInHistory(): File | undefined {
  const file: unknown = history.state?.file;
  return file instanceof File ? file : undefined;
}

/** Opens a file that is dropped anywhere on the page, unless something there, such as the editor, takes it. */
export function openDroppedFiles(): void {
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    openFile(file);
  });
}
