import type { Lever } from '../../planning/what-would-help/levers';
import { adopt } from './adopt';

export const AdoptButton = ({ lever, disabled }: { lever: Lever; disabled: boolean }) => (
  <button disabled={disabled} aria-label={`Adopt: ${lever.label}`} onClick={() => adopt(lever)}>
    Adopt
  </button>
);
