import './register';

export { Precipitation } from './precipitation';
export { WeatherDriver } from './weather-driver';
export { WeatherSounds } from './weather-sounds';
export { WindDriver } from './wind-driver';
