import { useValue } from '@patterns/observer/react';
import type { ReactNode } from 'react';
import { Segmented } from '../ui/segmented.js';
import { Switch } from '../ui/switch.js';
import { model } from './model.js';

const ORDERS = [
  ['forward', 'Forward'],
  ['reverse', 'Reverse'],
  ['shuffle', 'Shuffle'],
] as const;

const STORAGES = [
  ['ArrayStorage', 'Array'],
  ['SetStorage', 'Set'],
  ['LinkedListStorage', 'Linked list'],
] as const;

export function CursorOptions(): ReactNode {
  const { order, storage, favoritesOnly, skipDisliked } = useValue(model.settings);
  return (
    <div className="row loose">
      <Segmented label="Order" options={ORDERS} value={order} onChange={(next) => model.setOrder(next)} />
      <Segmented
        label="Storage"
        options={STORAGES}
        value={storage}
        onChange={(next) => model.setStorage(next)}
      />
      <div className="row loose">
        <Switch
          label="Favourites only"
          checked={favoritesOnly}
          onChange={(on) => model.setFilters({ favoritesOnly: on })}
        />
        <Switch
          label="Skip disliked"
          checked={skipDisliked}
          onChange={(on) => model.setFilters({ skipDisliked: on })}
        />
      </div>
    </div>
  );
}
