import type { Plant } from '../../src-core/plant/model';
import type { WholePlan } from '../../src-main/service/api';

/** The live plant or a what-if, as the comparison has planned it. */
export interface Side extends WholePlan {
  id: number;
  name: string;
  plant: Plant;
}
