# frozen_string_literal: true

# Pages through one category of products, and deletes several at once.
class StocksController < ApplicationController
  SORTABLE = %w[name price].freeze

  def show; end

  def rows
    products = Product.where(category: params[:category])
    rows = products.order(sort_order).order(:id).offset(params[:pageStart]).limit(params[:pageSize])
    render json: { rows:, totalRowCount: products.count }
  end

  def destroy
    products = params['ids.all'] == 'true' ? all_but_unticked : Product.where(id: params[:ids])
    notice = products ? "Products deleted: #{products.delete_all}." : 'The list has changed. Select again.'
    redirect_to(stock_path, notice:)
  end

  private

  # Returns nil if rows have arrived or left since the user looked.
  def all_but_unticked
    query = Rack::Utils.parse_query(params.require('ids.query'))
    products = Product.where(category: query['category'])
    products.where.not(id: params.fetch('ids.except', [])) if products.count == params['ids.count'].to_i
  end

  def sort_keys
    return JSON.parse(params[:sortKeys]) if params[:sortKeys]

    [{ 'columnId' => params[:sortColumnId], 'ascending' => params[:sortAscending] == 'true' }]
  end

  def sort_order
    keys = sort_keys.select { |key| SORTABLE.include?(key['columnId']) }
    keys.to_h { |key| [key['columnId'], key['ascending'] ? :asc : :desc] }
  end
end
