// The code that the page opens with.

export const SAMPLE: string = `require "json"

module Cafe
  # One table's order.
  class Order < Record
    attr_reader :items

    def initialize(items = [])
      @items = items
    end

    def total = items.sum { it.price * 1.2 }
    def treat = items.select { it.price.zero? }.first

    def greet(guest)
      case guest
      in { name:, visits: 10.. }
        "Ça va, #{name}?"
      else
        <<~TEXT
          Welcome! We serve crème brûlée.
        TEXT
      end
    end
  end
end
`;
