export * from '../../analysis/zones/words';
