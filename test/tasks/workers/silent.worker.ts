// Never calls expose.
postMessage('loaded');
