/** The first click often takes its row or dialog away, and the second would land on whatever comes next. */
export function ignoreDoubleClicks(): void {
  const ignore = (event: MouseEvent): void => {
    const control = (event.target as Element).closest('button, a, [type=checkbox]');
    if (event.detail < 2 || !control || control.closest('.keypad')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', ignore, { capture: true });
}
