// One script is both the page and its worker, so that llr.html holds the code once.
void (typeof document === 'undefined' ? import('./worker').then(({ serve }) => serve()) : import('./page'));
