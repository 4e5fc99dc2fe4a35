// The code that the page opens with, what takes its place when it is to be read as ERB, and the first rules.

export const SAMPLE: string = `require "json"

module Cafe
  # One table's order.
  class Order < Record
    attr_reader :items

    def initialize(items = [])
      @items = items
    end

    def total = items.sum { it.price * 1.2 }
    def treat = items.select { |item| item.free? }.first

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

export const ERB_SAMPLE: string = `<%# locals: (order:, guest: nil) %>
<h1>Ça va, <%= guest&.name %>?</h1>

<% if order.items.empty? %>
  <p>We serve crème brûlée.</p>
<% else %>
  <ul>
    <% order.items.each do |item| %>
      <li><%= link_to item.name, item %></li>
    <% end %>
  </ul>
  <%= render order.items.select { |item| item.free? }.first %>
<% end %>
`;

export const RULES_SAMPLE: string = `version: 2
rules:
  - name: first-match
    pattern: $LIST.select { |$$$P| $$$BODY }.first
    rewrite: $LIST.find { |$$$P| $$$BODY }
    message: Stop at the first of $LIST that fits.
  - name: magic-rate
    pattern: $_ * $RATE
    where: { RATE: { type: Float } }
    message: Give $RATE a name.
    examples: { bad: [net * 1.2], good: [net * VAT] }
`;
