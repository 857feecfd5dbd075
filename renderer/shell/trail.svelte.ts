// The places that were visited, for going back and forward.

const LONGEST = 200;

export class Trail<Place> {
  private places = $state.raw<Place[]>([]);
  private position = $state(-1);

  /** A place for which `exists` is false, such as a closed item, is passed over. */
  constructor(
    private readonly same: (a: Place, b: Place) => boolean,
    private readonly exists: (place: Place) => boolean = () => true,
  ) {}

  get current(): Place | undefined {
    return this.places[this.position];
  }

  /** Forgets what lay ahead, unless this is the present place. Whether it is another. */
  visit(place: Place): boolean {
    if (this.current && this.same(this.current, place)) return false;
    this.places = [...this.places.slice(0, this.position + 1), place].slice(-LONGEST);
    this.position = this.places.length - 1;
    return true;
  }

  private indexOf(step: 1 | -1): number {
    let index = this.position + step;
    const isNoMove = (place: Place): boolean => !this.exists(place) || this.same(place, this.current!);
    while (index in this.places && isNoMove(this.places[index])) index += step;
    return index;
  }

  peek(step: 1 | -1): Place | undefined {
    return this.places[this.indexOf(step)];
  }

  go(step: 1 | -1): Place | undefined {
    const place = this.peek(step);
    if (place) this.position = this.indexOf(step);
    return place;
  }

  clear(): void {
    [this.places, this.position] = [[], -1];
  }
}
