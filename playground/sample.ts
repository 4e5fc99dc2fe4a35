// The code that the page opens with, and what takes its place when it is to be read as ERB.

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
