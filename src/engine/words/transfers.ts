export * from '../../analysis/transfers/words';
