import { describe, expect, it } from 'vitest';
import { noticeOf } from '../../../src/analysis/submission/notice';

describe('notice', () => {
  // From January 15, 2027: 16 days to the end of January, 28 in February, and 16 in March, over a change of the clocks.
  it('is enough at 60 days, and short at 59', () => {
    expect(noticeOf('2027-01-15', '2027-03-16', 60)).toMatchObject({ days: 60, warning: '', assumed: false });
    expect(noticeOf('2027-01-15', '2027-03-15', 60).warning).toBe(
      'Short notice: March 15, 2027 gives 59 days of notice, and the county needs 60 days. ' +
        'The earliest date with full notice is March 16, 2027.',
    );
  });

  it('assumes the earliest day, counting a leap day', () => {
    expect(noticeOf('2028-01-15', '', 60)).toMatchObject({ effective: '2028-03-15', assumed: true, warning: '' });
  });

  it('warns of a day that is past, even where no notice is needed', () => {
    expect(noticeOf('2027-01-15', '2027-01-14', 0).warning).toMatch(/before the day of this submission/);
  });

  it.each(['2027-02-30', '3/15/2027', 'soon', '0027-03-15'])('refuses %s', (day) => {
    expect(() => noticeOf('2027-01-15', day, 60)).toThrow(`“${day}” is not a date`);
  });
});
