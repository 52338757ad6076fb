// A scene of the tour: a saga is aborted while its retried step is running.
import { saga, withRetry } from 'asynclets';
import { record } from './recorder.js';
import { outcome, scene } from './screen.js';

const ROWS = [
  'book flight',
  'book hotel, try 1',
  'book hotel, try 2',
  'pay',
  'undo hotel',
  'undo flight',
];

/** `get` fetches a page of the tour's server. */
export async function showSaga(get) {
  scene(
    'saga',
    'after an abort, the running step finishes and is then undone',
    'await saga([flight, { up: withRetry(book), down }, pay], { signal })',
  );
  const recorder = record(ROWS);
  const controller = new AbortController();
  // A booking that has been sent cannot be called back, so these requests take no signal.
  const request = (label, page) => recorder.promise(label, () => get(page));

  function bookHotel({ attempt }) {
    if (attempt === 1) return request('book hotel, try 1', 'broken');
    setTimeout(() => controller.abort(new Error('the user left')), 50);
    return request('book hotel, try 2', 'posts');
  }
  const steps = [
    { up: () => request('book flight', 'user'), down: () => request('undo flight', 'friends') },
    { up: withRetry(bookHotel, { delay: 60 }), down: () => request('undo hotel', 'friends') },
    () => request('pay', 'user'),
  ];
  const result = await saga(steps, { signal: controller.signal }).then(
    () => 'succeeded',
    (error) => `aborted 50 ms into try 2, and rejected with "${error.message}"`,
  );
  await outcome(recorder, result);
}
