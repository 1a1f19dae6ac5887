export { cutout } from '../../assets/images/cutout.js';
